import './quick-start.css'
import { Play } from 'lucide-react'
import { useAll } from '../../../api/named.ts'
import { useTenant } from '../../../api/tenant.ts'
import { LinkButton } from '../../../ui/button.tsx'
import { Callout } from '../../../ui/callout.tsx'
import { Card } from '../../../ui/card.tsx'
import { CodeBlock } from '../../../ui/code-block.tsx'
import { Copyable } from '../../../ui/copy.tsx'
import { Facts } from '../../../ui/facts.tsx'
import { Loaded } from '../../../ui/states.tsx'
import { Tabs } from '../../../ui/tabs.tsx'
import { useApplication } from '../application.ts'
import { signsDevicesIn, signsUsersIn } from '../grants.ts'
import { type Guide, lines } from './guide.ts'
import { guideFor } from './guides.ts'
import { unmetRequirements } from './unmet.ts'

function installation({ sdk, packages }: Guide): string {
  const tarball = sdk && `path/to/grantline-${sdk}-0.1.0.tgz`
  return lines(
    sdk && `# In your checkout of Grantline\nnpm run build && npm pack ./sdk-${sdk}\n# In your project`,
    ['npm install', tarball, packages].filter(Boolean).join(' '),
  )
}

function Steps({ guide }: { guide: Guide }) {
  const blocks = guide.snippets.map(
    ({ label, file, ...snippet }) => [label, <CodeBlock key={label} title={file} {...snippet} />] as const,
  )
  if (blocks.length === 0) return <p>{guide.run}</p>
  return (
    <ol className="steps">
      <li>
        <h3>Install</h3>
        <CodeBlock title="Terminal" language="shell" code={installation(guide)} />
      </li>
      <li>
        <h3>Add this code</h3>
        {blocks.length > 1 ? <Tabs label="Language" panels={Object.fromEntries(blocks)} /> : blocks[0]?.[1]}
      </li>
      <li>
        <h3>Run it</h3>
        <p className="muted">{guide.run}</p>
      </li>
    </ol>
  )
}

export function QuickStartTab() {
  const { issuer } = useTenant()
  const { application } = useApplication()
  const unmet = unmetRequirements(application)
  const tryIt = (signsUsersIn(application) || signsDevicesIn(application)) && (
    <LinkButton to="try" variant="primary" icon={Play}>
      Try it without code
    </LinkButton>
  )
  return (
    <>
      <Card>
        <Facts
          items={{
            Issuer: <Copyable label="issuer" value={issuer} />,
            Discovery: (
              <Copyable label="discovery address" value={`${issuer}/.well-known/openid-configuration`} />
            ),
            'Client ID': <Copyable label="client ID" value={application.clientId} />,
          }}
        />
      </Card>
      <Card
        title="Connect your code"
        description={`This holds your own values${unmet.length > 0 ? '' : ', and runs as it is'}.`}
        actions={tryIt}
      >
        {unmet.length > 0 && (
          <Callout tone="warning" title="Its requirements need a change to this code">
            {unmet.join(' ')}
          </Callout>
        )}
        <Loaded query={useAll('scopes')}>
          {(scopes) => <Steps guide={guideFor({ issuer, application, scopes })} />}
        </Loaded>
      </Card>
    </>
  )
}
