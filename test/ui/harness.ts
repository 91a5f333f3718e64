// Component tests use elements as a person does: they find a control by its role and name, tap
// and type, and wait for what the page shows. The page is cleared after each test.
export * from './harness/wait.ts';
export * from './harness/find.ts';
export * from './harness/page.ts';
export * from './harness/user.ts';
export * from './harness/terminal.ts';
export * from './harness/session.ts';
