import type { ComponentProps } from 'react'
import { Card } from './card.tsx'
import { PageHeader } from './page-header.tsx'
import { hasData, Loaded } from './states.tsx'

type LoadedPageProps<Data> = ComponentProps<typeof Loaded<Data>> & {
  /** What the page is called while its own name is not known: "Application". */
  title: string
}

/** For a page whose heading comes from what it loads, so that a failure has a heading too. */
export function LoadedPage<Data>({ title, ...loaded }: LoadedPageProps<Data>) {
  if (hasData(loaded.query) || !loaded.query.error) return <Loaded {...loaded} />
  return (
    <>
      <PageHeader title={title} />
      <Card flush>
        <Loaded {...loaded} />
      </Card>
    </>
  )
}
