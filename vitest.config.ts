import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['spec/**/*.spec.ts'], setupFiles: ['spec/setup/grammars.ts'], testTimeout: 120_000 },
});
