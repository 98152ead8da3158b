def reload(page):
    """Chromium refuses a reload while it is still swapping in the page that a click led to."""
    page.wait_for_load_state()
    page.reload()
