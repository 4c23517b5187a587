import type { Area } from '../area.ts';
import { words } from '../common-values.ts';

export const resources: Area = {
  name: 'resources',
  owns: /^java\.lang\.ClassLoader$|^java\.net\.URL$|^jdk\.internal\.loader\./,
  reachedThrough: {
    'jdk.internal.loader.ClassLoaders': 'it only holds the one class loader',
    'jdk.internal.loader.ClassLoaders$AppClassLoader': 'it has nothing of its own but its name',
  },
  lacking: {
    'the one class loader only finds a resource': [
      'new ClassLoader(*',
      ...words(`getName loadClass getClassLoadingLock find* define* resolveClass set* clearAssertionStatus
        getResources getSystemResources resources getParent getUnnamedModule getPlatformClassLoader get*Package*
        *egister*AsParallelCapable`).map((name) => `ClassLoader.${name}(*`),
    ],
    "a URL is a resource's, and can only be opened": [
      'new URL(*',
      ...words('get* of sameFile toExternalForm toURI openConnection set*').map((name) => `URL.${name}(*`),
    ],
  },
  uncalled: { 'it needs a class path; tests/embedded calls it': ['URL.*'] },
  values: {
    ClassLoader: ['ClassLoader.getSystemClassLoader()', 'Audit.class.getClassLoader()'],
    String: ['"absent"', '"/absent"', '"a/../absent"', '"é.txt"'],
  },
  shown: { ClassLoader: 'it == Audit.class.getClassLoader()' },
};
