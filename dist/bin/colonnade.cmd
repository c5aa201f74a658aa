@echo off
rem Runs an installed Colonnade. JAVA_HOME chooses the Java, and JAVA_OPTS adds to its options.
setlocal
rem Not shortened: the root of a drive ends in a backslash, which would escape a closing quote.
set "ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%JAVA%" goto found
if not defined JAVA_HOME where java >nul 2>nul && goto found
echo colonnade: Java 17 or newer is needed, and was not found 1>&2
exit /b 3

:found
set "OPTIONS=-XX:MaxRAMPercentage=70"
rem Java refuses to start with two collectors.
set JAVA_OPTS 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul
if errorlevel 1 set "OPTIONS=%OPTIONS% -XX:+UseParallelGC"
if "%~1"=="serve" goto server
if "%~1"=="remote" goto server
set "OPTIONS=%OPTIONS% -XX:NewRatio=2"
"%JAVA%" %OPTIONS% %JAVA_OPTS% "-Dcolonnade.home=%ROOT%" -cp "%ROOT%\lib\*" org.colonnade.cli.Main %*
exit /b %ERRORLEVEL%

:server
if exist "%ROOT%\server\lib\" goto run_server
echo colonnade: %~1 needs BIMserver's libraries in "%ROOT%\server\lib"; unpack the whole archive 1>&2
exit /b 3

:run_server
"%JAVA%" %OPTIONS% %JAVA_OPTS% "-Dcolonnade.server=%ROOT%\server" -cp "%ROOT%\server\colonnade-plugin.jar;%ROOT%\server\lib\*" org.colonnade.plugin.command.Main %*
exit /b %ERRORLEVEL%
