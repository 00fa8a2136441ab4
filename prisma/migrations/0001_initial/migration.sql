-- CreateTable
CREATE TABLE "Operator" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "username" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "level" TEXT NOT NULL,
    "passwordHash" TEXT NOT NULL
);

-- CreateTable
CREATE TABLE "SignIn" (
    "tokenHash" TEXT NOT NULL PRIMARY KEY,
    "operatorId" INTEGER NOT NULL,
    "expiresAt" REAL NOT NULL,
    CONSTRAINT "SignIn_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Switch" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "name" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "model" TEXT NOT NULL,
    "license" TEXT NOT NULL,
    "device" TEXT NOT NULL,
    "trial" TEXT,
    "traffic" TEXT
);

-- CreateTable
CREATE TABLE "Revision" (
    "switchId" INTEGER NOT NULL,
    "number" INTEGER NOT NULL,
    "author" TEXT NOT NULL,
    "origin" TEXT NOT NULL,
    "at" REAL NOT NULL,
    "commands" TEXT NOT NULL,
    "planned" TEXT NOT NULL,
    "snapshot" TEXT,

    PRIMARY KEY ("switchId", "number"),
    CONSTRAINT "Revision_switchId_fkey" FOREIGN KEY ("switchId") REFERENCES "Switch" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "SavedArea" (
    "switchId" INTEGER NOT NULL,
    "area" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "savedAt" REAL NOT NULL,

    PRIMARY KEY ("switchId", "area"),
    CONSTRAINT "SavedArea_switchId_fkey" FOREIGN KEY ("switchId") REFERENCES "Switch" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "LogEntry" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "switchId" INTEGER NOT NULL,
    "at" REAL NOT NULL,
    "severity" TEXT NOT NULL,
    "subsystem" TEXT NOT NULL,
    "message" TEXT NOT NULL,
    "confidential" BOOLEAN NOT NULL,
    CONSTRAINT "LogEntry_switchId_fkey" FOREIGN KEY ("switchId") REFERENCES "Switch" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Document" (
    "name" TEXT NOT NULL PRIMARY KEY,
    "json" TEXT NOT NULL
);

-- CreateIndex
CREATE UNIQUE INDEX "Operator_key_key" ON "Operator"("key");

-- CreateIndex
CREATE UNIQUE INDEX "Switch_key_key" ON "Switch"("key");

-- CreateIndex
CREATE INDEX "LogEntry_switchId_id_idx" ON "LogEntry"("switchId", "id");

