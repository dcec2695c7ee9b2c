// Only the thread that started a worker hears of its death, and only while it is idle. The engine's thread
// never is, so this one starts the workers and does nothing but watch them. They end when it does.
import { Worker, workerData } from 'node:worker_threads';
import { DEATH, announce, type ForemanData, type WorkerData } from './protocol';

const { workerSource, ports, signals } = workerData as ForemanData;

process.on('exit', () => {
  Atomics.store(signals, DEATH, 1);
  announce(signals);
});

for (const port of ports) {
  const data: WorkerData = { port, signals };
  new Worker(workerSource, { eval: true, workerData: data, transferList: [port] })
    .on('error', () => process.exit())
    .on('exit', () => process.exit());
}
