// What the translator leaves out of the JDK, and how a call to it is reported.

import { displayClass, displayMember } from '../classfile/descriptors.ts';
import { printable } from '../classfile/malformed.ts';
import type { JavaMethod, MemberRef } from '../classfile/model.ts';

/** Linking stops at these JDK classes. One that the runtime replaces is not the JDK's, and so is not affected. */
const LEFT_OUT: readonly (readonly [string, RegExp])[] = [
  ['serialization', /^java\/io\/Object((In|Out)putStream|Stream)/],
  ['watching files', /^java\/nio\/file\/(WatchService|WatchKey)/],
  ['file stores', /^java\/nio\/file\/FileStore/],
  ['owners of files', /^java\/nio\/file\/attribute\/(User|Group)Principal/],
  ['asynchronous channels', /^java\/nio\/channels\/AsynchronousFileChannel/],
  ["the JVM's file channels", /^sun\/nio\/ch\/\w*File/],
  [
    'sockets',
    /^(javax?\/net\/(?!URI)|(java\/nio\/channels|sun\/nio\/ch)\/[\w/]*(Socket|Datagram|Select|Pipe|Group|Provider))/,
  ],
  [
    'threads',
    /^java\/(lang\/Thread|util\/Timer|util\/concurrent\/(ForkJoin|CountedCompleter|Executors|(Scheduled)?ThreadPool|CompletableFuture|locks\/LockSupport))/,
  ],
  [
    'reflection',
    /^(java\/lang\/(reflect\/(?!Array$|Modifier$)|invoke\/|ClassLoader|Module|Package|StackWalker|ClassValue)|java\/util\/(ServiceLoader|ResourceBundle)|(sun|jdk\/internal)\/reflect\/)/,
  ],
  ['processes', /^java\/lang\/Process/],
  ['security providers', /^(java\/security\/(?!Privileged)|javax\/crypto\/|sun\/security\/(?!action\/))/],
  [
    'locale data',
    /^(sun\/util\/(locale\/provider|resources|cldr)\/|java\/time\/zone\/ZoneRulesProvider|sun\/util\/calendar\/ZoneInfo|sun\/text\/|jdk\/internal\/icu\/)/,
  ],
  ['graphics', /^(java\/awt\/|javax\/swing\/)/],
];

/** Methods that only lead to what is left out, in classes that are linked. */
const LEFT_OUT_METHODS: ReadonlyMap<string, string> = new Map([
  ['java/nio/file/Files.getOwner', 'owners of files'],
  ['java/nio/file/Files.setOwner', 'owners of files'],
  ['java/nio/file/Files.getFileStore', 'file stores'],
  ['java/nio/file/FileSystem.getFileStores', 'file stores'],
  ['java/nio/file/FileSystem.newWatchService', 'watching files'],
]);

export const leftOutMember = (member?: MemberRef): string | undefined =>
  member?.owner.startsWith('java/nio/') ? LEFT_OUT_METHODS.get(`${member.owner}.${member.name}`) : undefined;

/** Every pattern of LEFT_OUT lies within these packages. */
const JDK_PACKAGES = /^(javax?|jdk|sun)\//;
/** Every call and field access asks, so the answers are kept: for the JDK's names alone, of which there is an end. */
const features = new Map<string, string | undefined>();

/** The feature that a JDK class belongs to, if it is left out. Its exceptions can still be made and caught. */
export function leftOutFeature(className: string): string | undefined {
  if (!JDK_PACKAGES.test(className) || /(Exception|Error)$/.test(className)) return undefined;
  if (!features.has(className)) features.set(className, LEFT_OUT.find(([, pattern]) => pattern.test(className))?.[0]);
  return features.get(className);
}

/** Every MessageFormat can reach these and few do, so they fail when they are used, with no warning. */
const RARE_IN_MESSAGES = /^java\/(text\/(DateFormat|SimpleDateFormat|ListFormat)|time\/format\/)/;

/** The error for a use of one JDK class by another that is left out in that way. */
export function rareUse(user: string, className: string): string | undefined {
  if (user !== 'java/text/MessageFormat' || !RARE_IN_MESSAGES.test(className)) return undefined;
  return `${displayClass(className)} in a MessageFormat is not supported (locale data)`;
}

export interface Gap {
  /** As `java.net.Socket is not supported (sockets)`. */
  readonly message: string;
  /** As `Main.java:12`. */
  readonly place: string;
  readonly method: JavaMethod;
  /** Whether the user's own code holds it, rather than the JDK's. */
  readonly isDirect: boolean;
  /** A missing class or an untranslatable instruction, rather than a call that may never be made. */
  readonly isFatal: boolean;
}

const SHOWN_AT_EACH_END = 3;

/** `chain` leads from `main` to the method that holds the gap. */
export function describeGap({ message, place }: Gap, chain: readonly JavaMethod[]): string {
  const names = chain.map((method) => displayMember(method).replace(/\(.*/, ''));
  const skipped = names.length - 2 * SHOWN_AT_EACH_END;
  if (skipped > 1) names.splice(SHOWN_AT_EACH_END, skipped, `(${skipped} more)`);
  return `${printable(place)}: ${printable(message)}\n  reached by ${printable(names.join(' → '))}`;
}
