'use client'

export { type Auth, AuthProvider, type AuthProviderProps, useAuth } from './provider.tsx'
export { RequireAuth, type RequireAuthProps } from './require-auth.tsx'
