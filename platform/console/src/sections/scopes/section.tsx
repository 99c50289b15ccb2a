import { Tags } from 'lucide-react'
import { page, type Section } from '../../shell/section.ts'

export const section: Section = {
  navigation: [{ label: 'Scopes', icon: Tags, group: 'Configure', order: 20, path: 'scopes' }],
  routes: [
    page('scopes', () => import('./pages.tsx'), 'ListPage'),
    page('scopes/:name', () => import('./pages.tsx'), 'DetailsPage'),
  ],
}
