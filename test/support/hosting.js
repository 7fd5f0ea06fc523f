import { zipFolder } from '../../scripts/lib/archive';
import { useRepository } from './repository';
import { until } from './until';

/** Installs hosted add-ons that a test writes. They go by name, as in the lab. */
export function useHosting(lab) {
  const repository = useRepository(lab);
  const install = (name, spec) => lab.installPackage(repository.publish(name, spec));
  return {
    repository,
    /** `spec` may hold `files`, `version` and `requires`. */
    bootstrap: (name, script, spec = {}) =>
      install(name, { ...spec, files: { 'bootstrap.js': script, ...spec.files } }),
    /** `fields` go into its package.json. */
    sdk(name, main, files = {}, fields = {}) {
      const json = {
        id: lab.legacyId(name),
        name: 'addon',
        title: name,
        version: '1.0.0',
        ...fields,
      };
      const all = { 'package.json': JSON.stringify(json), 'index.js': main, ...files };
      return lab.installPackage(repository.serve(`/${json.id}.xpi`, repository.zip(all)));
    },
    example(name) {
      lab.alias(name, `${name}@examples.tenon`);
      return lab.installPackage(repository.serve(`/${name}.xpi`, zipFolder(`examples/${name}`)));
    },
    /** Waits until its console holds exactly these texts. */
    expectLogs: (name, texts) => until(async () => expect(await lab.logs(name)).toEqual(texts)),
    /** Waits until its console holds this text. */
    expectLog: (name, text) => until(async () => expect(await lab.logs(name)).toContainEqual(text)),
  };
}
