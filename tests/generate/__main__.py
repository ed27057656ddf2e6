from tests.generate import command_line, conformance, products, steps, template, translations

conformance.write()
template.write()
for manual in (command_line, products, steps):
    manual.PAGE.write_text(manual.page(), "utf-8", newline="\n")
missing = translations.renew()
print(f"{len(missing)} texts in {translations.SOURCE.name} are untranslated")
