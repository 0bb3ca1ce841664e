@echo off
rem Runs Pencilmark on Windows.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC %JAVA_OPTS% -jar "%~dp0pencilmark.jar" %*
exit /b %ERRORLEVEL%
