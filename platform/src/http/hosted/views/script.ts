// Pages work without these, passkeys aside.

// Sends a relay form on by itself, and locks a page whose form is on its way: a second post would find
// its sign-in finished, or hand the client the same code twice.
// A relayed field may be named `submit`, or anything else, so nothing is read from the form itself.
const FORMS = `
const { classList } = document.body
const unlock = () => classList.remove('busy')
function lock() {
  classList.add('busy')
  setTimeout(unlock, 8000)
}
function send(form) {
  lock()
  HTMLFormElement.prototype.submit.call(form)
}
addEventListener('submit', (event) => classList.contains('busy') ? event.preventDefault() : lock())
addEventListener('pageshow', (event) => event.persisted && unlock())
document.querySelectorAll('[data-relay]').forEach(send)`

// A form that is shown again answers a post, which Back and Reload would have to send again. This makes it a GET.
const HISTORY = `
if (document.getElementById('problem')) history.replaceState(null, '', location.href)`

// A password is hidden again before it is sent, or the browser would remember it as ordinary text.
const BUTTONS = `
classList.add('scripts')
for (const button of document.querySelectorAll('[data-reveal]')) {
  const input = button.previousElementSibling
  const labels = { password: button.textContent, text: button.dataset.reveal }
  const showAs = (type) => button.textContent = labels[input.type = type]
  button.onclick = () => showAs(input.type === 'text' ? 'password' : 'text')
  input.form.addEventListener('submit', () => showAs('password'))
}
for (const button of document.querySelectorAll('[data-copy]')) {
  if (!navigator.clipboard) button.remove()
  button.onclick = () => navigator.clipboard.writeText(button.dataset.copy).then(() => button.textContent = button.dataset.done)
}`

// Converts by hand, since password managers that stand in for the browser lack WebAuthn's JSON methods.
const PASSKEYS = `
const decode = (text) => Uint8Array.from(atob(text.replace(/-/g, '+').replace(/_/g, '/')), (c) => c.charCodeAt(0))
const encode = (bytes) => bytes ? btoa(String.fromCharCode(...new Uint8Array(bytes))).replace(/[+/=]/g, (c) => ({ '+': '-', '/': '_', '=': '' })[c]) : undefined
for (const form of window.PublicKeyCredential ? document.querySelectorAll('[data-passkey]') : []) {
  let asking
  async function ask(mediation) {
    asking?.abort()
    asking = new AbortController()
    const publicKey = JSON.parse(form.dataset.options, (name, value) => name === 'challenge' ? decode(value) : value)
    for (const one of [publicKey.user ?? [], publicKey.allowCredentials ?? [], publicKey.excludeCredentials ?? []].flat()) one.id = decode(one.id)
    const { id, type, response: got } = await navigator.credentials[form.dataset.passkey]({ publicKey, mediation, signal: asking.signal })
    const response = { transports: got.getTransports?.() }
    for (const part of ['clientDataJSON', 'attestationObject', 'authenticatorData', 'signature', 'userHandle']) response[part] = encode(got[part])
    form.elements.answer.value = JSON.stringify({ id, rawId: id, type, response, clientExtensionResults: {} })
    send(form)
  }
  async function autofill() {
    if ('autofill' in form.dataset && await PublicKeyCredential.isConditionalMediationAvailable?.()) await ask('conditional').catch(() => {})
  }
  form.querySelector('button').onclick = () => ask().catch(({ name }) => {
    if (name === 'AbortError') return
    const failure = form.querySelector('[role=status]')
    failure.textContent = failure.dataset[name === 'InvalidStateError' ? 'exists' : 'failed']
    autofill()
  })
  classList.add('passkeys')
  autofill()
}`

export const SCRIPT = FORMS + HISTORY + BUTTONS + PASSKEYS
