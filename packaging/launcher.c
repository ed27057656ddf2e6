/* Kitahama.exe, and kitahama.com for a console: `python -m terminal` under its own name and icon.
 * Python runs in this very process, so that the taskbar pins Kitahama and not Python. */

#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

int _dowildcard = 0; /* The program expands *.yaml itself. */

static int complain(void) {
    MessageBoxW(NULL,
                L"Kitahama cannot load the files that belong beside it. If it is in a zip file, "
                L"extract the whole of that first.\n\n"
                L"必要なファイルを読み込めません。"
                L"ZIPファイルの中にある場合は、先にすべて展開してください。",
                L"Kitahama", MB_ICONERROR);
    return 1;
}

int wmain(int count, wchar_t **given) {
    DWORD where = LOAD_LIBRARY_SEARCH_APPLICATION_DIR | LOAD_LIBRARY_SEARCH_SYSTEM32;
    HMODULE python = LoadLibraryExA(PYTHON_DLL, NULL, where);
    FARPROC run = python ? GetProcAddress(python, "Py_Main") : NULL;
    wchar_t **arguments = calloc(count + 3, sizeof *arguments);
    if (!run || !arguments)
        return complain();
    arguments[0] = given[0];
    arguments[1] = L"-m";
    arguments[2] = L"terminal";
    for (int place = 1; place < count; place++)
        arguments[place + 2] = given[place];
    return ((int (*)(int, wchar_t **))run)(count + 2, arguments);
}
