@echo off
rem Runs Sojourn on Windows. The jar chooses Java's options itself; JAVA_OPTS adds yours.
setlocal DisableDelayedExpansion

set "SOJOURN_JAR=%~dp0sojourn.jar"
if not exist "%SOJOURN_JAR%" set "SOJOURN_JAR=%~dp0target\sojourn.jar"
if not exist "%SOJOURN_JAR%" goto noJar

set "SOJOURN_JAVA=%~dp0runtime\bin\java.exe"
if exist "%SOJOURN_JAVA%" goto run
if not defined JAVA_HOME goto onPath
set "SOJOURN_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%SOJOURN_JAVA%" goto run
echo JAVA_HOME names a folder without bin\java.exe. Sojourn needs Java 17 or later. 1>&2
exit /b 1

:onPath
set "SOJOURN_JAVA="
for %%j in (java.exe) do set "SOJOURN_JAVA=%%~$PATH:j"
if defined SOJOURN_JAVA goto run
echo Sojourn needs Java 17 or later. Set JAVA_HOME, or use a folder with its own runtime. 1>&2
exit /b 1

:noJar
echo There is no sojourn.jar beside sojourn.cmd. To build it: mvn -Dquick -DskipTests package 1>&2
exit /b 1

:run
"%SOJOURN_JAVA%" %JAVA_OPTS% -jar "%SOJOURN_JAR%" %*
exit /b %ERRORLEVEL%
