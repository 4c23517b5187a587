import type { Member } from './model.ts';

/** Gives a member a body that is made once, when first asked for. */
export function withCode<Of extends Member, Body>(
  member: Of,
  make: (member: Of) => Body | undefined,
): Member & { code(): Body | undefined } {
  // Named one by one: a spread is several times slower, and there are thousands of methods.
  const { owner, name, descriptor, access, annotations } = member;
  let body: Body | undefined;
  return { owner, name, descriptor, access, annotations, code: () => (body ??= make(member)) };
}
