import { afterAll, describe, expect, test } from 'vitest';
import { modulesOf } from '../../translator/java/input/jdk.ts';
import { JImage } from '../../translator/java/input/jimage.ts';
import { Loader } from '../../translator/java/input/loader.ts';
import { installedJdks } from '../support/jdks.ts';
import { workspace } from './workspace.ts';

describe.each(installedJdks())('JDK $release', (jdk) => {
  const { tool, path } = workspace(jdk);
  const image = new JImage(modulesOf(jdk.home));
  afterAll(() => image.close());

  test('every method in the java.* packages decodes and desugars', () => {
    const names = tool('jimage', 'list', modulesOf(jdk.home)).match(/(?<= )java\/\S+(?=\.class)/g);
    expect(names).toEqual(expect.arrayContaining(['java/lang/Object', 'java/sql/Date', 'java/util/stream/Collectors']));
    const none = { find: () => undefined };
    const loader = new Loader({ runtime: none, user: none, jdk: image }, () => jdk.release);
    const unsupported = names
      .flatMap((name) => loader.load(name).methods)
      .flatMap((method) => method.code()?.instructions.filter(({ op }) => op === 'unsupported') ?? []);
    expect(unsupported).toEqual([]);
  }, 60_000);

  test('an image compressed by jlink gives the same classes', () => {
    const compression = jdk.release < 21 ? '2' : 'zip-1';
    tool('jlink', '--add-modules', 'java.base', '--compress', compression, '--output', 'small');
    const small = new JImage(modulesOf(path('small')));
    expect(small.find('java/util/HashMap').bytes.equals(image.find('java/util/HashMap').bytes)).toBe(true);
    small.close();
  }, 60_000);
});
