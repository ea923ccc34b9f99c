import os
import shutil

import pytest
from pyspark.sql.types import StringType, StructField, StructType
from selenium import webdriver
from selenium.webdriver.common.by import By

import structwright as sw

MARKUP = [
    '"></iframe><img src=x onerror="document.title=1">',
    "</script><script>document.title=1</script>",
    "&lt;b&gt; &amp; ' $x$ {{script}} \\ 😀",
]
SWITCHES = ["headless", "disable-gpu", "disable-quic", "disable-background-networking", "disable-component-update"]
ODD_SCHEMA = StructType([StructField(text, StringType(), metadata={text: text}) for text in MARKUP])


@pytest.fixture
def browser():
    chromium, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (chromium and driver):
        pytest.skip("needs chromium and chromedriver on the PATH")
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    for switch in SWITCHES:
        options.add_argument(f"--{switch}")
    options.add_argument("--window-size=1100,1100")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as window:
        window.implicitly_wait(10)
        yield window


def test_views_on_one_page_show_text_as_text_and_leave_each_other_alone(orders, browser, tmp_path):
    views = [sw.view(orders, height=300), sw.view(orders.schema, height=300), sw.view(ODD_SCHEMA, height=300)]
    notebook = tmp_path / "notebook.html"
    cells = "".join(view._repr_html_() for view in views)
    notebook.write_text(f"<!DOCTYPE html><meta charset=utf-8><title>Notebook</title>{cells}", encoding="utf-8")
    browser.get(notebook.as_uri())

    def enter(index):
        browser.switch_to.default_content()
        browser.switch_to.frame(browser.find_elements(By.TAG_NAME, "iframe")[index])

    def texts(selector):
        return [element.get_property("textContent") for element in browser.find_elements(By.CSS_SELECTOR, selector)]

    enter(0)
    browser.find_element(By.ID, "search").send_keys("city")
    assert texts(".name") == ["customer", "address", "city"]
    enter(1)
    assert texts(".name") == ["id", "customer", "name", "address", "city", "items", "sku", "qty", "tags"]
    enter(2)
    assert texts(".name") == MARKUP
    assert texts("#metadata > *") == [MARKUP[0], MARKUP[0]]
    assert browser.execute_script("return [document.title, document.images.length]") == ["Schema", 0]
    browser.switch_to.default_content()
    assert browser.title == "Notebook"
    assert [element.tag_name for element in browser.find_elements(By.CSS_SELECTOR, "body *")] == ["iframe"] * 3


def test_a_view_saves_its_page_and_prints_as_the_outline(spark, tmp_path):
    view = sw.view("`å` INT")
    view.save(tmp_path / "schema.html")

    assert (tmp_path / "schema.html").read_text(encoding="utf-8") == view.html
    assert view.html.startswith("<!DOCTYPE html>")
    assert repr(view) == '{"å":"integer"}'
