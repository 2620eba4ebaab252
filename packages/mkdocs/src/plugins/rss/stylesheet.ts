/** Shows a feed as a page of links, to a reader who opens it in a browser. */
export const stylesheet = `<?xml version="1.0" encoding="utf-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" doctype-system="about:legacy-compat"/>
  <xsl:template match="/rss/channel">
    <html lang="{language}">
      <head>
        <meta name="viewport" content="width=device-width"/>
        <meta name="color-scheme" content="light dark"/>
        <title><xsl:value-of select="title"/></title>
      </head>
      <body style="font: 1rem/1.5 system-ui; max-width: 40rem; margin: 2rem auto; padding: 0 1rem">
        <h1><a href="{link}"><xsl:value-of select="title"/></a></h1>
        <p><xsl:value-of select="description"/></p>
        <xsl:for-each select="item">
          <p>
            <a href="{link}"><xsl:value-of select="title"/></a><br/>
            <small><xsl:value-of select="substring(pubDate, 6, 11)"/></small>
          </p>
        </xsl:for-each>
      </body>
    </html>
  </xsl:template>
</xsl:stylesheet>
`
