export const roles = ['cataloguer', 'reviewer', 'admin'] as const;
export type Role = (typeof roles)[number];

/** Who may do what. Whatever is not listed here is denied. */
export const permissions = {
  read: ['cataloguer', 'reviewer', 'admin'],
  register: ['cataloguer', 'reviewer', 'admin'],
  upload: ['cataloguer', 'reviewer', 'admin'],
  review: ['reviewer', 'admin'],
  /** Reach the files and runs of every participant, not only one's own. */
  oversee: ['reviewer', 'admin'],
  administer: ['admin'],
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof permissions;

export interface Actor {
  login: string;
  role: Role;
  participant: string;
}

export const may = (actor: Actor, permission: Permission) =>
  permissions[permission].some((role) => role === actor.role);
