// Tests the services that a port answers, which it finds out by asking. A port may lack any of them.
//
//   relay.ts         the image that asks    console.ts   what needs no grant   scene.ts   the files that are granted
//   conversation.ts  what an answer may be  granted.ts   what does

import { opcodeNamed } from '../../../src/instructions.ts';
import { Service, Status } from '../../../src/requests.ts';
import { withTrouble } from '../examiner.ts';
import type { KitOptions } from '../kit.ts';
import type { Observation } from '../trial.ts';
import { UNGRANTED } from './console.ts';
import { type Conversation, nameIn, type Step, textOf } from './conversation.ts';
import { grantedTopics, type Topic } from './granted.ts';
import { type Answer, answersIn, relayFor, spell } from './relay.ts';
import type { Scene } from './scene.ts';

const SERVICES: readonly number[] = Object.values(Service);
const MOST_QUOTED = 100;

const serviceName = (service: number): string =>
  SERVICES.includes(service) ? nameIn(Service, service).toUpperCase() : `the service ${service}`;
const requestsIn = ({ steps }: Conversation): Step[] => steps.filter((each) => typeof each !== 'string');
const quoted = (text: string | null): string =>
  text === null ? 'no file' : JSON.stringify(text.slice(0, MOST_QUOTED));

function allBut(lacking: readonly number[]): string {
  const answered = SERVICES.filter((service) => !lacking.includes(service));
  if (lacking.length === 0 || answered.length === 0) return `${lacking.length === 0 ? 'every' : 'no'} service`;
  const names = (services: readonly number[]): string => services.map(serviceName).join(', ');
  return answered.length < lacking.length ? `only ${names(answered)}` : `every service but ${names(lacking)}`;
}

function describe(answer: Answer | undefined): string {
  if (!answer) return 'no answer';
  const { status, number, data } = answer;
  if (status !== Status.ok) return `the status ${nameIn(Status, status)}${number ? ', and a reply' : ''}`;
  return data.length > 0 ? quoted(textOf(data)) : `the number ${number}`;
}

function complaintAbout(conversation: Conversation, observation: Observation, scene: Scene): string | undefined {
  const steps = requestsIn(conversation);
  const requests = steps.map(({ request }) => request);
  const { answers, written } = answersIn(observation.output, requests);
  for (const [index, { what, request, expected }] of steps.entries()) {
    if (answers[index] && expected.holds(answers[index], answers.slice(0, index))) continue;
    return `${serviceName(request.service)} with ${what}: expected ${expected.text}, got ${describe(answers[index])}`;
  }
  const { letters, errors, leaves = {} } = conversation;
  const subject = [...new Set(requests.map(({ service }) => serviceName(service)))].join(' or ');
  const allLetters = answers.map((answer) => answer.written + textOf(answer.data)).join('') + written;
  const allErrors = textOf(observation.errors ?? new Uint8Array());
  if (letters !== undefined && allLetters !== letters)
    return `${subject} among IN and OUT: expected ${quoted(letters)}, got ${quoted(allLetters)}`;
  if (errors !== undefined && !allErrors.includes(errors))
    return `${subject} among ERR: expected ${quoted(errors)}, got ${quoted(allErrors)}`;
  for (const [name, content] of Object.entries(leaves)) {
    if (scene.content(name) !== content)
      return `${subject}, and then ${name}: expected ${quoted(content)}, got ${quoted(scene.content(name))}`;
  }
  return observation.cutShort || observation.status ? `${subject}: the answers are right, but it must halt` : undefined;
}

/** Says whether the port passes. `placeholders` are those of the scene that its command has. */
export function examineServices(
  { library, run, onPass, onFailure, onLeftOut }: KitOptions,
  provided: ReadonlySet<number>,
  scene: Scene,
  placeholders: readonly string[],
): boolean {
  if (!provided.has(opcodeNamed('sys:ask'))) return true;
  if (!provided.has(opcodeNamed('uni:in'))) {
    onLeftOut?.('the services, since the kit needs UNI:IN to ask for them');
    return true;
  }
  const code = relayFor(library, provided);
  // With nothing but a service's number, a request changes nothing.
  const questions = SERVICES.map((service) => ({ service }));
  const observation = run({ name: 'which services it answers', code, input: questions.map(spell).join('') }, true);
  const { answers } = answersIn(observation.output, questions);
  if (answers.length < SERVICES.length) {
    onFailure(withTrouble(`${serviceName(SERVICES[answers.length])} with no data: expected an answer`, observation));
    return false;
  }
  const lacking = SERVICES.filter((_, index) => answers[index].status === Status.noService);
  onPass(`it answers ${allBut(lacking)}`);

  const passes = ({ name, placeholders: wanted, conversations }: Topic): boolean => {
    const possible = conversations.filter((each) =>
      requestsIn(each).every(({ request }) => !lacking.includes(request.service)),
    );
    if (possible.length === 0) return true;
    const missing = wanted.filter((each) => !placeholders.includes(each));
    if (missing.length > 0) {
      onLeftOut?.(`${name}, since the command has no ${missing.join(' or ')}`);
      return true;
    }
    for (const conversation of possible) {
      if (wanted.length > 0) scene.set();
      const input = conversation.steps.map((each) => (typeof each === 'string' ? each : spell(each.request))).join('');
      const outcome = run({ name, code, input }, true);
      const complaint = complaintAbout(conversation, outcome, scene);
      if (!complaint) continue;
      onFailure(outcome.cutShort || outcome.status ? withTrouble(complaint, outcome) : complaint);
      return false;
    }
    onPass(name);
    return true;
  };
  const first: Topic = { name: 'requests that need no grant', placeholders: [], conversations: UNGRANTED };
  return [first, ...grantedTopics(scene)].every(passes);
}
