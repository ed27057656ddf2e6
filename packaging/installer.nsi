; For one user, with no administrator. build.py defines VERSION, PROGRAM, ICON, REMOVAL and OUTPUT.
; It exits with 2 if Kitahama is running, 3 if it cannot write, and 4 if the firewall is not set.

Unicode true
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
AllowSkipFiles off ; or a silent install goes on without a file that it cannot write
SetCompressor /SOLID lzma
Name "Kitahama"
BrandingText "Kitahama ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Kitahama"

!define CLASSES "Software\Classes"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Kitahama"
!define RULE 'name="Kitahama ($INSTDIR)"'
!define NETSH "$SYSDIR\netsh.exe"
InstallDirRegKey HKCU "${ENTRY}" "InstallLocation"

Var IsAdministrator
Var HasRule

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include WordFunc.nsh
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\Kitahama.exe"
!insertmacro MUI_PAGE_WELCOME
!define MUI_COMPONENTSPAGE_SMALLDESC
!define MUI_PAGE_CUSTOMFUNCTION_PRE OnlyForAdministrators
!insertmacro MUI_PAGE_COMPONENTS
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
LangString UNWRITABLE ${LANG_ENGLISH} "Kitahama is not installed, as it cannot write to $INSTDIR or to your Start menu and settings."
LangString UNWRITABLE ${LANG_JAPANESE} "$INSTDIR、スタートメニュー、または設定に書き込めないため、インストールできませんでした。"
LangString FIREWALL ${LANG_ENGLISH} "Allow it through the firewall"
LangString FIREWALL ${LANG_JAPANESE} "ファイアウォールで許可する"
LangString FIREWALL_WHY ${LANG_ENGLISH} "Needed only to host a class or FIX for other computers on a private or domain network."
LangString FIREWALL_WHY ${LANG_JAPANESE} "プライベートまたはドメインのネットワークで、他のPC向けにクラスやFIXを開く場合にのみ必要です。"
LangString NO_RULE ${LANG_ENGLISH} "Kitahama is installed, but the firewall's rule could not be added."
LangString NO_RULE ${LANG_JAPANESE} "インストールは完了しましたが、ファイアウォールの規則を追加できませんでした。"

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

!macro StopIfUnwritten
  ${If} ${Errors}
    MessageBox MB_ICONSTOP "$(UNWRITABLE)" /SD IDOK
    Abort
  ${EndIf}
!macroend

!macro FindRights
  UserInfo::GetAccountType
  Pop $0
  ${If} $0 == "Admin"
    StrCpy $IsAdministrator 1
  ${EndIf}
  ReadRegStr $HasRule HKCU "${ENTRY}" "FirewallRule"
!macroend

; Leaves netsh's exit code in $0.
!macro Firewall COMMAND
  nsExec::Exec '"${NETSH}" advfirewall firewall ${COMMAND}'
  Pop $0
!macroend

!macro Allow FILE
  !insertmacro Firewall 'add rule ${RULE} dir=in action=allow protocol=TCP profile=domain,private program="$INSTDIR\${FILE}"'
!macroend

Section "Kitahama"
  SectionIn RO
  ; First, as a program in a read-only folder would seem to be running.
  ClearErrors
  CreateDirectory "$INSTDIR"
  GetTempFileName $0 "$INSTDIR"
  !insertmacro StopIfUnwritten
  Delete $0
  !insertmacro WaitUntilClosed "Kitahama.exe"
  !insertmacro WaitUntilClosed "kitahama.com"
  ; An older version takes its own files away, so that none of them is imported by mistake.
  ${If} ${FileExists} "$INSTDIR\Uninstall.exe"
    ExecWait '"$INSTDIR\Uninstall.exe" /S _?=$INSTDIR'
  ${EndIf}

  ClearErrors
  SetOutPath "$INSTDIR"
  WriteUninstaller "$INSTDIR\Uninstall.exe" ; first, to clear up after an install that fails
  File /r "${PROGRAM}/*"
  !insertmacro StopIfUnwritten
  SetOutPath "$DOCUMENTS" ; where the shortcut starts, and so where a file dialog first looks
  ClearErrors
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
  ${If} $HasRule == 1
  ${AndIf} $IsAdministrator != 1 ; The older version could not take it away.
    WriteRegStr HKCU "${ENTRY}" "FirewallRule" 1
  ${EndIf}
  !insertmacro StopIfUnwritten
SectionEnd

Section /o "$(FIREWALL)" FIREWALL_SECTION
  !insertmacro Firewall 'delete rule ${RULE}' ; or there could be two
  !insertmacro Allow "Kitahama.exe"
  ${If} $0 == 0
    WriteRegStr HKCU "${ENTRY}" "FirewallRule" 1
    !insertmacro Allow "kitahama.com"
  ${EndIf}
  ${If} $0 != 0
    MessageBox MB_ICONEXCLAMATION "$(NO_RULE)" /SD IDOK
    SetErrorLevel 4
  ${EndIf}
SectionEnd

!insertmacro MUI_FUNCTION_DESCRIPTION_BEGIN
  !insertmacro MUI_DESCRIPTION_TEXT ${FIREWALL_SECTION} "$(FIREWALL_WHY)"
!insertmacro MUI_FUNCTION_DESCRIPTION_END

Function .onInit
  ; NSIS would put the usual folder in place of a /D= that cannot be one, and say nothing.
  System::Call "kernel32::GetCommandLine() t .r0"
  ClearErrors
  ${WordFind} $0 " /D=" "E+1}" $1
  ${IfNot} ${Errors}
    StrCpy $0 $INSTDIR
    StrCpy $INSTDIR $1
    ${If} $INSTDIR != $0
      MessageBox MB_ICONSTOP "Kitahama cannot be installed in $1.$\n$1 にはインストールできません。" /SD IDOK
      SetErrorLevel 3
      Quit
    ${EndIf}
  ${EndIf}
  !insertmacro FindRights
  ${GetParameters} $0
  ClearErrors
  ${GetOptions} $0 "/FIREWALL" $1
  ${IfNot} ${Errors}
    !insertmacro SelectSection ${FIREWALL_SECTION}
  ${ElseIf} $HasRule == 1
  ${AndIf} $IsAdministrator == 1 ; An upgrade keeps it.
    !insertmacro SelectSection ${FIREWALL_SECTION}
  ${EndIf}
FunctionEnd

Function OnlyForAdministrators
  ${If} $IsAdministrator != 1
    Abort
  ${EndIf}
FunctionEnd

Function .onInstFailed
  SetErrorLevel 3
FunctionEnd

Section "Uninstall"
  !insertmacro WaitUntilClosed "Kitahama.exe"
  !insertmacro WaitUntilClosed "kitahama.com"
  !insertmacro FindRights
  ${If} $HasRule == 1
    ${If} $IsAdministrator == 1
      !insertmacro Firewall 'delete rule ${RULE}'
    ${ElseIfNot} ${Silent} ; Windows asks for an administrator.
      ExecShellWait "runas" "${NETSH}" 'advfirewall firewall delete rule ${RULE}' SW_HIDE
    ${EndIf}
  ${EndIf}
  !include "${REMOVAL}" ; each installed file by name, so that a user's own stay
  Delete "$INSTDIR\Uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\Kitahama.lnk"
  DeleteRegKey HKCU "${CLASSES}\.kitahama"
  DeleteRegKey HKCU "${CLASSES}\Kitahama.Session"
  DeleteRegKey HKCU "${ENTRY}"
  !insertmacro TellExplorer
SectionEnd
