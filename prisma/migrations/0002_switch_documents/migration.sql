-- CreateTable
CREATE TABLE "SwitchDocument" (
    "switchId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "json" TEXT NOT NULL,

    PRIMARY KEY ("switchId", "name"),
    CONSTRAINT "SwitchDocument_switchId_fkey" FOREIGN KEY ("switchId") REFERENCES "Switch" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

