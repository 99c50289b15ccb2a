import { answering, invalidRequest } from './entry.ts'

const notFound = answering(404, 'invalid_request')

export const REQUEST_ERRORS = {
  route_not_found: notFound(
    'Nothing is served at this address.',
    "Take protocol addresses from the tenant's discovery document, and management routes from /openapi.json.",
  ),
  method_not_allowed: answering(405, 'invalid_request')(
    'This address does not take that HTTP method.',
    'Use one of the methods in the Allow header.',
  ),
  tenant_not_found: notFound(
    'There is no such tenant.',
    'Check the slug. An issuer is {PUBLIC_URL}/t/{slug}, and a management token reaches only its own tenant.',
  ),
  request_malformed: invalidRequest(
    'The request cannot be read.',
    'Check the encoding of the address, the headers and the body.',
  ),
  request_too_large: answering(413, 'invalid_request')(
    'The request is too large.',
    'Keep a protocol request within 64 KiB, a management request within 1 MiB, and an import within 1 GiB.',
  ),
  headers_too_large: answering(431, 'invalid_request')(
    'The address and the headers are too large.',
    'Keep them within 64 KiB together.',
  ),
  form_expected: invalidRequest(
    'The body must be sent as application/x-www-form-urlencoded.',
    'Send the parameters as a form. OAuth endpoints do not take JSON.',
  ),
  parameter_missing: invalidRequest(
    'A required parameter is missing.',
    'Send the parameter that the description names. An empty one counts as absent, and a POST carries its parameters in the body.',
  ),
  parameter_repeated: invalidRequest(
    'A parameter was sent more than once.',
    'Send each parameter once. Only resource and audience may repeat.',
  ),
  parameter_invalid: invalidRequest(
    'A parameter has a value that is not allowed.',
    'Correct the parameter that the description names.',
  ),
  service_unavailable: answering(503, 'temporarily_unavailable')(
    'The server cannot reach its database.',
    'Try again shortly with the same request. Keep the tokens that you hold, since they were not refused.',
  ),
  server_overloaded: answering(503, 'temporarily_unavailable')(
    'The server has too many requests under way.',
    'Send the same request again after Retry-After. Nothing was spent, so keep the tokens that you hold.',
  ),
  tenant_overloaded: answering(503, 'temporarily_unavailable')(
    'The tenant has more requests or password checks waiting than its share of the server.',
    'Send the same request again after Retry-After, and send fewer at once. Nothing was spent.',
  ),
  server_error: answering(500, 'server_error')(
    'The server met an error of its own.',
    'Try again. If it goes on, give the request id to the operator, whose log has the cause.',
  ),
}
