import '@pymd/markdown/style.css'
import './site.css'

export const metadata = {title: 'Starter notes', icons: 'data:,'}

export default function Layout({children}) {
  return (
    <html lang="en">
      <body>
        <nav aria-label="Site">
          <a href="/">Starter notes</a>
          <a href="/feeding">Feeding</a>
          <a href="/batch-size">Batch size</a>
          <a href="/manual/">Manual</a>
          <a href="/preview">Preview a comment</a>
        </nav>
        <main>{children}</main>
      </body>
    </html>
  )
}
