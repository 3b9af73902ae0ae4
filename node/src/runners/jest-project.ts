// What a Jest configuration says about resolving and transforming, as a session needs it.
import { createRequire } from 'node:module';
import path = require('node:path');
import { enginePath } from '../files';
import { Session, type HostAnswer, type HostDescription, type PluginOptions, type Request, type Transformed } from '../session';

/** The part of a project's normalised configuration that is used here. */
export interface JestConfig {
  automock: boolean;
  extensionsToTreatAsEsm: string[];
  haste: { defaultPlatform?: string | null; platforms?: string[] };
  moduleDirectories: string[];
  moduleFileExtensions: string[];
  moduleNameMapper: [pattern: string, targets: string | string[]][];
  modulePaths?: string[];
  resolver?: string;
  rootDir: string;
  runner: string;
  setupFiles: string[];
  setupFilesAfterEnv: string[];
  testEnvironment: string;
  testEnvironmentOptions: { customExportConditions?: string[] };
  transform: [pattern: string, transformer: string, options: unknown][];
  transformIgnorePatterns: string[];
}

interface Resolver {
  resolveModule(from: string, specifier: string, options: { conditions: string[] }): string;
  resolveModuleAsync(from: string, specifier: string, options: { conditions: string[] }): Promise<string>;
}

interface ResolverClass {
  new (hasteMap: object, options: object): Resolver;
  unstable_shouldLoadAsEsm(file: string, extensions: string[]): boolean;
}

const TRANSPILER = /\/node_modules\/(?:babel-jest|ts-jest|@swc\/jest|next)\//;
const OURSELVES = path.join(__dirname, '../hosts/jest.js');
const NO_HASTE_MAP = { getModule: () => null, getPackage: () => null, getMockModule: () => null };

/** The conditions of the configured environment, then those of others that a docblock may choose. */
function environments({ testEnvironment, testEnvironmentOptions }: JestConfig): string[][] {
  if (testEnvironmentOptions.customExportConditions) return [testEnvironmentOptions.customExportConditions];
  const [node, browser] = [['node', 'node-addons'], ['browser']];
  if (/react-native/.test(testEnvironment)) return [['require', 'react-native'], node, browser];
  return /(js|happy-)dom/.test(testEnvironment) ? [browser, node] : [node, browser];
}

function extensions({ haste, moduleFileExtensions }: JestConfig): string[] {
  const platforms = [haste.defaultPlatform, haste.platforms?.includes('native') && 'native'].filter(Boolean);
  return [...platforms.map((platform) => `.${platform}.`), '.'].flatMap((start) => moduleFileExtensions.map((end) => start + end));
}

/** Accepts the files that go through a transformer which may do more than compile them. */
function generatedFiles(config: JestConfig, transpilers: string[]): (file: string) => boolean {
  const isTranspiler = (transformer: string): boolean =>
    transformer === OURSELVES || TRANSPILER.test(enginePath(transformer)) || transpilers.some((name) => enginePath(transformer).includes(name));
  const ignored = config.transformIgnorePatterns.map((pattern) => new RegExp(pattern));
  const rules = config.transform.map(([pattern, transformer]) => ({ pattern: new RegExp(pattern), generates: !isTranspiler(transformer) }));
  return (file) => {
    const native = path.normalize(file);
    return rules.find(({ pattern }) => pattern.test(native))?.generates === true && !ignored.some((pattern) => pattern.test(native));
  };
}

const unanimous = (files: HostAnswer[]): HostAnswer => (files.every((file) => file === files[0]) ? files[0] : null);

export class JestProject {
  private readonly sessions = new Map<boolean, Session>();
  private resolver?: Resolver;
  private resolverClass?: ResolverClass;

  constructor(
    private readonly config: JestConfig,
    private readonly options: PluginOptions,
    private readonly audience: HostDescription['audience'],
  ) {}

  handles(file: string, isEsm: boolean): boolean {
    return this.session(isEsm).handles(file);
  }

  transform(file: string, text: string, isEsm: boolean): Transformed {
    return this.session(isEsm).transformAsking(file, text, (step) => this.resolve(step));
  }

  transformAsync(file: string, text: string, isEsm: boolean): Promise<Transformed> {
    return this.session(isEsm).transformAskingAsync(file, text, async (step) => {
      const files = this.conditionSets(step).map((conditions) => this.jest().resolveModuleAsync(step.importer, step.specifier, { conditions }));
      return unanimous(await Promise.all(files));
    });
  }

  /** Catches up with the disk, and tells whether any earlier answer may now be wrong. */
  refresh(): boolean {
    this.resolver = undefined;
    return [...this.sessions.values()].flatMap((session) => session.refresh()).length > 0;
  }

  private session(isEsm: boolean): Session {
    // An automatic mock of a barrel is not made of the mocks of its modules.
    const options = this.config.automock ? { ...this.options, barrels: false } : this.options;
    const session = this.sessions.get(isEsm) ?? new Session(options, this.describe(isEsm));
    this.sessions.set(isEsm, session);
    return session;
  }

  private describe(isEsm: boolean): HostDescription {
    const { config } = this;
    return {
      root: config.rootDir,
      audience: this.audience,
      mode: 'test',
      mocks: [...config.setupFiles, ...config.setupFilesAfterEnv],
      isGenerated: generatedFiles(config, this.options.transpilers ?? []),
      resolveWith: config.resolver ? (step) => this.resolve(step) : undefined,
      resolve: {
        aliases: config.moduleNameMapper.map(([key, targets]) => ({ kind: 'regex', key, targets: [targets].flat() })),
        extensions: extensions(config),
        conditions: [...environments(config)[0]!, ...(isEsm ? [] : ['require'])],
        mainFields: ['main'],
        modules: [...config.moduleDirectories, ...(config.modulePaths ?? [])],
      },
    };
  }

  private resolve(step: Request): HostAnswer {
    return unanimous(this.conditionSets(step).map((conditions) => this.jest().resolveModule(step.importer, step.specifier, { conditions })));
  }

  /** Every way in which Jest may resolve a step. Its transforms are shared by all test files. */
  private conditionSets({ importer, specifier, kind }: Request): string[][] {
    let kinds = ['require'];
    if (kind === 'import' && this.jestClass().unstable_shouldLoadAsEsm('any.mjs', [])) {
      // In CommonJS, a statement is compiled to `require` but an `import()` is not.
      kinds = this.jestClass().unstable_shouldLoadAsEsm(importer, this.config.extensionsToTreatAsEsm) ? ['import'] : ['import', 'require'];
    }
    const isPath = specifier.startsWith('.') && !this.config.resolver;
    const sets = environments(this.config).flatMap((conditions) => kinds.map((first) => [first, 'default', ...conditions]));
    return isPath ? sets.slice(0, 1) : sets;
  }

  private jestClass(): ResolverClass {
    this.resolverClass ??= (requireFromJest(this.config)('jest-resolve') as { default: ResolverClass }).default;
    return this.resolverClass;
  }

  private jest(): Resolver {
    const { config } = this;
    this.resolver ??= new (this.jestClass())(NO_HASTE_MAP, {
      ...config,
      ...config.haste,
      extensions: config.moduleFileExtensions.map((extension) => `.${extension}`),
      moduleNameMapper: config.moduleNameMapper.map(([pattern, moduleName]) => ({ regex: new RegExp(pattern), moduleName })),
    });
    return this.resolver;
  }
}

/** Loads the packages that come with Jest, which a project need not be able to see. */
export const requireFromJest = (config: JestConfig): NodeJS.Require => createRequire(config.runner);
