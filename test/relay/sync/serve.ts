import { createSyncServer } from './server.ts';

const server = createSyncServer(process.argv[2]);
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
