import './profile.css'
import { Allowed } from '../../../ui/allowed.tsx'
import { ClaimsCard } from './claims-card.tsx'
import { ContactCard } from './contact-card.tsx'
import { DangerCard } from './danger-card.tsx'
import { DataCard } from './data-card.tsx'
import { EmailCard } from './email-card.tsx'

export function ProfileTab() {
  return (
    <>
      <EmailCard />
      <ClaimsCard />
      <ContactCard />
      <DataCard />
      <Allowed>
        <DangerCard />
      </Allowed>
    </>
  )
}
