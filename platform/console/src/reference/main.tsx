import './reference.css'
import { createRoot } from 'react-dom/client'
import { ReferencePage } from './reference-page.tsx'

// Swagger UI's style sheet has a dark theme, behind a class.
const dark = matchMedia('(prefers-color-scheme: dark)')
const followScheme = () => document.documentElement.classList.toggle('dark-mode', dark.matches)
dark.addEventListener('change', followScheme)
followScheme()

createRoot(document.getElementById('root') as HTMLElement).render(<ReferencePage />)
