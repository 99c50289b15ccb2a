import { ShieldCheck } from 'lucide-react'
import { page, type Section } from '../../shell/section.ts'

export const section: Section = {
  navigation: [{ label: 'Roles', icon: ShieldCheck, group: 'People', order: 20, path: 'roles' }],
  routes: [
    page('roles', () => import('./pages.tsx'), 'ListPage'),
    page('roles/:name', () => import('./pages.tsx'), 'DetailsPage'),
  ],
}
