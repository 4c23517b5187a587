import type { Area } from '../area.ts';
import { collections } from './collections.ts';
import { io } from './io.ts';
import { locale } from './locale.ts';
import { paths } from './paths.ts';
import { resources } from './resources.ts';
import { system } from './system.ts';
import { text } from './text.ts';
import { zip } from './zip.ts';

export const AREAS: readonly Area[] = [resources, zip, system, paths, io, locale, text, collections];
