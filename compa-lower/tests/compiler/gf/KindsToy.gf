concrete KindsToy of Kinds = KindsShared with (Diff = DiffToy) ;
