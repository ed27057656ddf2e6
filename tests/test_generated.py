from tests.generate import products


def test_the_product_table_is_that_of_the_rulebook():
    assert products.PAGE.read_text("utf-8") == products.page(), "run python -m tests.generate"
