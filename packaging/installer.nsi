; For one user, with no administrator. build.py defines VERSION, PROGRAM, ICON, REMOVAL and OUTPUT.

Unicode true
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
Name "Kitahama"
BrandingText "Kitahama ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Kitahama"

!define CLASSES "Software\Classes"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Kitahama"
InstallDirRegKey HKCU "${ENTRY}" "InstallLocation"

!include LogicLib.nsh
!include MUI2.nsh
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\Kitahama.exe"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE "English"
!insertmacro MUI_LANGUAGE "Japanese"

LangString RUNNING ${LANG_ENGLISH} "Kitahama is running. Close it, and try again."
LangString RUNNING ${LANG_JAPANESE} "Kitahamaが起動しています。終了してから、再試行してください。"
LangString SESSION ${LANG_ENGLISH} "Kitahama session"
LangString SESSION ${LANG_JAPANESE} "Kitahamaのセッション"

; Windows lets nobody write to a program that is running.
!macro WaitUntilClosed FILE
  ${DoWhile} ${FileExists} "$INSTDIR\${FILE}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${FILE}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(RUNNING)" /SD IDCANCEL IDCANCEL`
      SetErrorLevel 2
      Quit
    ${EndIf}
  ${Loop}
!macroend

!macro TellExplorer
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
  !insertmacro WaitUntilClosed "Kitahama.exe"
  !insertmacro WaitUntilClosed "kitahama.com"
  ; An older version takes its own files away, so that none of them is imported by mistake.
  ${If} ${FileExists} "$INSTDIR\Uninstall.exe"
    ExecWait '"$INSTDIR\Uninstall.exe" /S _?=$INSTDIR'
  ${EndIf}

  SetOutPath "$INSTDIR"
  File /r "${PROGRAM}/*"
  WriteUninstaller "$INSTDIR\Uninstall.exe"
  SetOutPath "$DOCUMENTS" ; where the shortcut starts, and so where a file dialog first looks
  CreateShortcut "$SMPROGRAMS\Kitahama.lnk" "$INSTDIR\Kitahama.exe"

  WriteRegStr HKCU "${CLASSES}\.kitahama" "" "Kitahama.Session"
  WriteRegStr HKCU "${CLASSES}\Kitahama.Session" "" "$(SESSION)"
  WriteRegStr HKCU "${CLASSES}\Kitahama.Session\DefaultIcon" "" "$INSTDIR\Kitahama.exe,0"
  WriteRegStr HKCU "${CLASSES}\Kitahama.Session\shell\open\command" "" '"$INSTDIR\Kitahama.exe" "%1"'
  !insertmacro TellExplorer

  WriteRegStr HKCU "${ENTRY}" "DisplayName" "Kitahama"
  WriteRegStr HKCU "${ENTRY}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" "DisplayIcon" "$INSTDIR\Kitahama.exe,0"
  WriteRegStr HKCU "${ENTRY}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${ENTRY}" "UninstallString" '"$INSTDIR\Uninstall.exe"'
  WriteRegDWORD HKCU "${ENTRY}" "NoModify" 1
  WriteRegDWORD HKCU "${ENTRY}" "NoRepair" 1
SectionEnd

Section "Uninstall"
  !insertmacro WaitUntilClosed "Kitahama.exe"
  !insertmacro WaitUntilClosed "kitahama.com"
  !include "${REMOVAL}" ; each installed file by name, so that a user's own stay
  Delete "$INSTDIR\Uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\Kitahama.lnk"
  DeleteRegKey HKCU "${CLASSES}\.kitahama"
  DeleteRegKey HKCU "${CLASSES}\Kitahama.Session"
  DeleteRegKey HKCU "${ENTRY}"
  !insertmacro TellExplorer
SectionEnd
