import {LimitError, Markdown} from '@pymd/markdown'

const maxLength = 2000
const converter = new Markdown({
  extensions: ['admonition', 'fenced_code', 'footnotes', 'tables', 'bleach'],
  extensionConfigs: {bleach: {whitelist: 'pymd'}},
  maxLength
})

const sample = `Mine took **nine** days.[^cold] I log them in a List<Day>.

<script>alert('hello')</script>

[^cold]: The kitchen is cold.`

/** Renders a visitor's text on the server. The browser gets sanitized HTML, and no parser. */
export default async function Preview({searchParams}) {
  const text = String((await searchParams).text ?? sample)
  return (
    <>
      <h1>Preview a comment</h1>
      <form>
        <textarea name="text" aria-label="Comment" rows={7} defaultValue={text} />
        <button type="submit">Preview</button>
      </form>
      <Comment text={text} />
    </>
  )
}

function Comment({text}) {
  try {
    // biome-ignore lint/security/noDangerouslySetInnerHtml: `bleach` has sanitized it.
    return <article dangerouslySetInnerHTML={{__html: converter.convert(text)}} />
  } catch (error) {
    if (error instanceof LimitError)
      return <p role="alert">This is too long or too deeply nested.</p>
    throw error
  }
}
