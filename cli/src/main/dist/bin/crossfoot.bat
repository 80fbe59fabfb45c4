@echo off
rem Runs Crossfoot. JAVA_HOME picks the Java, and JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal
set "CROSSFOOT_JAVA=java"
if defined JAVA_HOME set "CROSSFOOT_JAVA=%JAVA_HOME%\bin\java"
"%CROSSFOOT_JAVA%" -XX:MaxRAMPercentage=70 %JAVA_OPTS% -jar "%~dp0..\lib\crossfoot-cli.jar" %*
exit /b %ERRORLEVEL%
