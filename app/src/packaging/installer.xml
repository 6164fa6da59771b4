<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs jpackage for the system at hand. -Dinstaller.type=rpm, exe, pkg or app-image chooses another kind. -->
<project default="installer" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="work" location="target/packaging"/>
  <property name="dist" location="target/dist"/>

  <condition property="system" value="windows"><os family="windows"/></condition>
  <condition property="system" value="mac"><os family="mac"/></condition>
  <property name="system" value="linux"/>

  <property name="linux.type" value="deb"/>
  <property name="linux.icon" value="png"/>
  <property name="linux.name" value="mimcanvas"/>
  <!-- An RPM asks for the library itself, since each distribution has its own name for the package. -->
  <condition property="gtk" value="libgtk-3.so.0()(64bit)" else="libgtk-3-0"><equals arg1="${installer.type}" arg2="rpm"/></condition>
  <property name="linux.flags" value="--linux-shortcut --linux-menu-group Science;Biology --linux-app-category science --linux-package-deps ${gtk}"/>
  <property name="linux.image" value="mimcanvas"/>
  <property name="linux.image.flags" value=""/>
  <property name="linux.runtime" value="lib/runtime"/>
  <property name="windows.type" value="msi"/>
  <property name="windows.icon" value="ico"/>
  <property name="windows.name" value="MIMcanvas"/>
  <property name="windows.flags" value="--win-menu --win-dir-chooser --win-per-user-install"/>
  <property name="windows.image" value="MIMcanvas"/>
  <property name="windows.image.flags" value="--add-launcher mimcanvas-cli=target/packaging/console.properties"/>
  <property name="windows.runtime" value="runtime"/>
  <property name="mac.type" value="dmg"/>
  <property name="mac.icon" value="icns"/>
  <property name="mac.name" value="MIMcanvas"/>
  <property name="mac.flags" value="--mac-package-identifier org.mimcanvas"/>
  <property name="mac.image" value="MIMcanvas.app"/>
  <property name="mac.image.flags" value="--mac-package-identifier org.mimcanvas"/>
  <property name="mac.runtime" value="Contents/runtime/Contents/Home"/>

  <macrodef name="jpackage">
    <attribute name="for"/>
    <sequential>
      <property name="installer.type" value="${@{for}.type}"/>
      <condition property="folder.only" value="true" else="false"><equals arg1="${installer.type}" arg2="app-image"/></condition>
      <condition property="on.linux" value="true" else="false"><equals arg1="@{for}" arg2="linux"/></condition>
      <property name="image" location="${work}/${@{for}.image}"/>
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
        <arg line="--type app-image --name ${@{for}.name} --app-version ${version} --vendor MIMcanvas ${@{for}.image.flags}"/>
        <arg line="--input target/packaging/input --main-jar mimcanvas.jar --dest target/packaging"/>
        <arg line="--icon target/packaging/mimcanvas.${@{for}.icon}"/>
        <arg line="--add-modules java.desktop,java.logging,java.management,java.naming,java.scripting,java.sql,java.xml,jdk.charsets,jdk.jfr,jdk.unsupported,jdk.zipfs"/>
        <!-- The java command stays, to make class-data archives. -->
        <arg line="--jlink-options '--strip-debug --no-man-pages --no-header-files'"/>
        <!-- For a JDK of 24 or later, which warns of JavaFX's use of Unsafe; earlier ones ignore it. -->
        <arg line="--java-options -Xss4m --java-options -Dsun.misc.unsafe.memory.access=allow"/>
      </exec>
      <exec executable="${image}/${@{for}.runtime}/bin/java" failonerror="true">
        <arg line="-Xshare:dump -Xlog:disable"/>
      </exec>
      <sequential if:true="${on.linux}">
        <copy file="src/packaging/start.sh" todir="${image}/lib/app"/>
        <copy file="src/packaging/installed.sh" tofile="${image}/bin/mimcanvas" overwrite="true"/>
        <chmod file="${image}/bin/mimcanvas" perm="755"/>
      </sequential>
      <mkdir dir="${dist}"/>
      <move if:true="${folder.only}" file="${image}" todir="${dist}"/>
      <exec unless:true="${folder.only}" executable="${java.home}/bin/jpackage" failonerror="true">
        <arg line="--type ${installer.type} --name ${@{for}.name} --app-version ${version} --vendor MIMcanvas --dest target/dist"/>
        <arg value="--app-image"/>
        <arg file="${image}"/>
        <arg value="--description"/>
        <arg value="Draw Molecular Interaction Maps and run them"/>
        <arg line="--icon target/packaging/mimcanvas.${@{for}.icon}"/>
        <!-- jpackage's own desktop entry does not pass on the file that was opened, and its postinst needs a full desktop. -->
        <arg line="--resource-dir src/packaging --license-file ../LICENSE ${@{for}.flags}"/>
        <arg line="--file-associations target/packaging/mim.properties --file-associations target/packaging/mimc.properties"/>
      </exec>
    </sequential>
  </macrodef>

  <target name="installer">
    <delete dir="${work}"/>
    <delete dir="${dist}"/>
    <copy todir="${work}/input">
      <fileset dir="target" includes="mimcanvas.jar *.so"/>
      <fileset dir=".." includes="LICENSE NOTICE.md"/>
      <fileset file="target/classes/LICENCES.txt"/>
    </copy>
    <java classname="org.mimcanvas.app.packaging.IconFiles" classpath="target/mimcanvas.jar" fork="true" failonerror="true">
      <arg file="${work}"/>
    </java>
    <jpackage for="${system}"/>
  </target>
</project>
