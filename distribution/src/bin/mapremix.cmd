@echo off
rem Runs mapremix. JAVA_HOME picks the Java; MAPREMIX_JAVA_OPTS adds options for it.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not defined OMP_WAIT_POLICY set "OMP_WAIT_POLICY=passive"
if not exist "%java%" where /q java || goto missing
if not exist "%java%" set "java=java"
"%java%" "@%~dp0lib\jvm.options" %MAPREMIX_JAVA_OPTS% -cp "%~dp0lib\*" org.mapremix.cli.Main %*
exit /b %errorlevel%

:missing
echo mapremix: java was not found; install Java 17 or later. 1>&2
exit /b 1
