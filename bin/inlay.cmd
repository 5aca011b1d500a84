@echo off
rem Starts Inlay, from a release archive or from a built checkout. INLAY_OPTS adds JVM flags.
setlocal
set "INLAY_JAR=%~dp0..\lib\inlay.jar"
if not exist "%INLAY_JAR%" set "INLAY_JAR=%~dp0..\cli\target\inlay.jar"
if exist "%INLAY_JAR%" goto found
echo error: there is no inlay.jar 1>&2
echo   Run "mvn -DskipTests package" in the checkout. 1>&2
exit /b 2

:found
set "INLAY_JAVA=java"
if defined JAVA_HOME set "INLAY_JAVA=%JAVA_HOME%\bin\java"
"%INLAY_JAVA%" -Dinlay.launcher=script -XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=0.4 -XX:ReservedCodeCacheSize=128m -XX:+UseParallelGC -XX:MaxTenuringThreshold=0 -XX:NewRatio=5 -XX:YoungGenerationSizeIncrement=0 -XX:YoungGenerationSizeSupplement=0 -XX:InitialRAMPercentage=8 -XX:MaxRAMPercentage=50 -XX:MetaspaceSize=128m %INLAY_OPTS% -jar "%INLAY_JAR%" %*
exit /b %ERRORLEVEL%
