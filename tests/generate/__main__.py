from tests.generate import conformance, products, template, translations

conformance.write()
template.write()
products.PAGE.write_text(products.page(), "utf-8", newline="\n")
missing = translations.renew()
print(f"{len(missing)} texts in {translations.SOURCE.name} are untranslated")
