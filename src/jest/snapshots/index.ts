// Jest's snapshots: whether a run may update them, and the user's serializers.
export { snapshotSerializers, usersSnapshotSerializers } from "./serializers";
export { snapshotUpdateMode, withoutSnapshotUpdates } from "./update-mode";
