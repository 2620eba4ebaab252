import os
import sys

sys.path.append(os.curdir)
from pelicanconf import *

SITEURL = "https://example.com"

FEED_ALL_ATOM = "feeds/all.atom.xml"
FEED_ALL_RSS = "feeds/all.rss.xml"
CATEGORY_FEED_ATOM = "feeds/{slug}.atom.xml"
