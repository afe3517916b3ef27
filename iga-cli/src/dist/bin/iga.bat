@echo off
rem Runs iga. JAVA_HOME chooses the JDK, and JAVA_OPTS adds JVM options such as -Xmx8g.
rem cmd.exe drops a caret outside quotes before this file runs. iga compares its arguments with the original line.
setlocal EnableDelayedExpansion
set "IGA_CMD_LINE=!CMDCMDLINE!"
setlocal DisableDelayedExpansion
set "IGA_JAVA=java"
if defined JAVA_HOME set "IGA_JAVA=%JAVA_HOME%\bin\java"
"%IGA_JAVA%" -XX:-UsePerfData -Xlog:all=off:stdout -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr %JAVA_OPTS% -jar "%~dp0..\lib\iga.jar" %*
exit /b %ERRORLEVEL%
