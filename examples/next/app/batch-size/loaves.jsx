'use client'
import {useState} from 'react'

export default function Loaves({grams}) {
  const [count, setCount] = useState(1)
  return (
    <p>
      <output>{count * grams} g</output>{' '}
      <button type="button" onClick={() => setCount(count + 1)}>
        One more loaf
      </button>
    </p>
  )
}
