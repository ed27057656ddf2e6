from terminal.panels.supervisor.alerts import AlertsPage
from tests.kit import order, setup


def test_an_alert_is_listed_for_the_supervisor_and_explained_in_why(launch):
    window = launch()
    window.host.start(setup())
    window.seat.send(order("ALPHA", "b", "buy", 2, 65000))
    window.seat.send(order("ALPHA", "s", "sell", 2, 65000))
    page = AlertsPage(window.seat)
    page.refresh()
    (alert,) = page.table.rows.rows()
    page.table.picked.emit(alert)
    why = window.docks.all["why"].panel
    assert why.heading.text() == "Conduct alert on ALPHA: wash trade"
    assert "both the buyer and the seller of 2 lots at 65,000" in why.text.text()
