@echo off
rem Starts phylobal. PHYLOBAL_JAVA_OPTS adds options for Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0..\runtime\bin\java.exe" set "JAVA=%~dp0..\runtime\bin\java"
rem Java refuses two collectors, so ours is chosen only where no other options are set.
set "COLLECTOR=-XX:+UseSerialGC"
if defined JAVA_TOOL_OPTIONS set "COLLECTOR="
if defined JDK_JAVA_OPTIONS set "COLLECTOR="
if defined _JAVA_OPTIONS set "COLLECTOR="
if defined PHYLOBAL_JAVA_OPTS set "COLLECTOR="
"%JAVA%" %COLLECTOR% -XX:MaxRAMPercentage=75 %PHYLOBAL_JAVA_OPTS% -jar "%~dp0..\lib\phylobal.jar" %*
exit /b %ERRORLEVEL%
