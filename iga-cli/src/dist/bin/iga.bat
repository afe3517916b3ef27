@echo off
rem Runs iga. JAVA_HOME chooses the JDK, and JAVA_OPTS adds JVM options such as -Xmx8g.
setlocal
set "IGA_JAVA=java"
if defined JAVA_HOME set "IGA_JAVA=%JAVA_HOME%\bin\java"
"%IGA_JAVA%" -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0..\lib\iga.jar" %*
exit /b %ERRORLEVEL%
