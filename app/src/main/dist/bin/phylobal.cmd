@echo off
rem Starts phylobal. PHYLOBAL_JAVA_OPTS adds options for Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 %PHYLOBAL_JAVA_OPTS% -jar "%~dp0..\lib\phylobal.jar" %*
exit /b %ERRORLEVEL%
