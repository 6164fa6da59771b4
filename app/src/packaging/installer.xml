<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs jpackage for the system at hand. -Dinstaller.type=rpm, exe, pkg or app-image chooses another kind. -->
<project default="installer">
  <property name="work" location="target/packaging"/>
  <property name="dist" location="target/dist"/>

  <condition property="system" value="windows"><os family="windows"/></condition>
  <condition property="system" value="mac"><os family="mac"/></condition>
  <property name="system" value="linux"/>

  <property name="linux.type" value="deb"/>
  <property name="linux.icon" value="png"/>
  <property name="linux.name" value="mimcanvas"/>
  <property name="linux.flags" value="--linux-shortcut --linux-menu-group Science;Biology --linux-app-category science --linux-package-deps libgtk-3-0"/>
  <property name="windows.type" value="msi"/>
  <property name="windows.icon" value="ico"/>
  <property name="windows.name" value="MIMcanvas"/>
  <property name="windows.flags" value="--win-menu --win-dir-chooser --win-per-user-install --add-launcher mimcanvas-cli=target/packaging/console.properties"/>
  <property name="mac.type" value="dmg"/>
  <property name="mac.icon" value="icns"/>
  <property name="mac.name" value="MIMcanvas"/>
  <property name="mac.flags" value="--mac-package-identifier org.mimcanvas"/>

  <macrodef name="jpackage">
    <attribute name="for"/>
    <sequential>
      <property name="installer.type" value="${@{for}.type}"/>
      <!-- jpackage refuses an installer's options for a plain folder. -->
      <condition property="flags" value="" else="${@{for}.flags} --license-file ../LICENSE --file-associations target/packaging/mim.properties --file-associations target/packaging/mimc.properties">
        <equals arg1="${installer.type}" arg2="app-image"/>
      </condition>
      <echo file="${work}/mim.properties">extension=mim
mime-type=application/x-mim-diagram
description=Molecular Interaction Map
icon=target/packaging/mimcanvas.${@{for}.icon}
</echo>
      <echo file="${work}/mimc.properties">extension=mimc
mime-type=text/x-mimc
description=MIM calculus term
icon=target/packaging/mimcanvas.${@{for}.icon}
</echo>
      <echo file="${work}/console.properties">win-console=true
</echo>
      <exec executable="${java.home}/bin/jpackage" failonerror="true">
        <arg line="--type ${installer.type} --name ${@{for}.name} --app-version ${version} --vendor MIMcanvas"/>
        <arg value="--description"/>
        <arg value="Draw Molecular Interaction Maps and run them"/>
        <arg line="--input target/packaging/input --main-jar mimcanvas.jar --dest target/dist"/>
        <arg line="--icon target/packaging/mimcanvas.${@{for}.icon}"/>
        <!-- jpackage's own desktop entry does not pass on the file that was opened, and its postinst needs a full desktop. -->
        <arg line="--resource-dir src/packaging"/>
        <arg line="--add-modules java.desktop,java.logging,java.management,java.naming,java.scripting,java.sql,java.xml,jdk.charsets,jdk.jfr,jdk.unsupported"/>
        <!-- For a JDK of 24 or later, which warns of JavaFX's use of Unsafe; earlier ones ignore it. -->
        <arg line="--java-options -Dsun.misc.unsafe.memory.access=allow"/>
        <arg line="${flags}"/>
      </exec>
    </sequential>
  </macrodef>

  <target name="installer">
    <delete dir="${work}"/>
    <delete dir="${dist}"/>
    <copy todir="${work}/input">
      <fileset file="target/mimcanvas.jar"/>
      <fileset dir=".." includes="LICENSE NOTICE.md"/>
    </copy>
    <java classname="org.mimcanvas.app.packaging.IconFiles" classpath="target/mimcanvas.jar" fork="true" failonerror="true">
      <arg file="${work}"/>
    </java>
    <jpackage for="${system}"/>
  </target>
</project>
