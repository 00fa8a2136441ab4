-- CreateTable
CREATE TABLE "SwitchDocument" (
    "switchId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "json" TEXT NOT NULL,

    PRIMARY KEY ("switchId", "name"),
    CONSTRAINT "SwitchDocument_switchId_fkey" FOREIGN KEY ("switchId") REFERENCES "Switch" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- AlterTable
ALTER TABLE "Switch" ADD COLUMN "unsaved" BOOLEAN;
ALTER TABLE "Switch" ADD COLUMN "untilSnapshot" INTEGER NOT NULL DEFAULT 0;
