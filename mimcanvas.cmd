@echo off
rem Builds MIMcanvas if the build is missing or stale, then runs it. MIMCANVAS_OPTS holds options for Java.
setlocal
set "ROOT=%~dp0"
set "JAR=%ROOT%app\target\mimcanvas.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

"%JAVA%" -version >nul 2>&1 || goto nojdk
if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:ROOT; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-ChildItem -Recurse model\src\main, translator\src\main, app\src\main, resources, icons, docs); if ($sources | Where-Object LastWriteTime -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
"%JAVA%" --list-modules 2>nul | findstr /r "^jdk.compiler@1[7-9] ^jdk.compiler@[2-8][0-9]" >nul || goto nojdk
where mvn >nul 2>&1 || goto nomaven
echo Building MIMcanvas. The first build downloads its libraries. 1>&2
pushd "%ROOT%"
call mvn --batch-mode --quiet -Dquick package 1>&2
set "BUILT=%ERRORLEVEL%"
popd
if not "%BUILT%"=="0" goto failed

:run
"%JAVA%" -Xss4m -Dsun.misc.unsafe.memory.access=allow %MIMCANVAS_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:nojdk
echo error: No JDK of version 17 or later was found. Install one, or point JAVA_HOME at one. 1>&2
exit /b 1

:nomaven
echo error: Maven was not found, and is needed to build MIMcanvas. Install it and add its bin folder to PATH. 1>&2
exit /b 1

:failed
echo error: The build failed; Maven's messages are above. 1>&2
exit /b 1
